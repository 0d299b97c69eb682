name: [open
part: SRE20
^^^^^ bad-value: broken
rpm: 400
