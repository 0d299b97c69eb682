# shaft turns at 400 rpm
^ not used
# nb: load=30
a = bush("SRE20")

# nb: load=30
b = bush(
    "SRE20",
    rpm=400,
^^^^^^^^^^^^ unread
)
