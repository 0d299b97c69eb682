```yaml
- part: SRE20
  rpm: 400
       ^^^ over-rpm
```
