old = "SR21UU"
