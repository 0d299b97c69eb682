SR21UU = part("SR21UU", file="SR21UU.step")
^^^^^^ unknown-size
