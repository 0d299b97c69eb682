Part: [SRE20, TK20UU]
       ^^^^^ = load=30 N
Load (N): [30, 9000]
               ^^^^ static-overload
