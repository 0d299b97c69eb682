```yaml
- &x { part: TK20UU, load: 100 }
- { <<: *x, load: 9000 }
                  ^^^^ static-overload
```
