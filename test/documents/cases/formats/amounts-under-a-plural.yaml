part: SRE20
rpm: 100
loads: { radial: 9000, axial: 0 }
^^^^^ unread
style: { stroke: '#000' }
