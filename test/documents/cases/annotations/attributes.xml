<!-- nb: rpm=100 -->
<part
  qty="2"
  number="SRE20"
          ^^^^^ = rpm=100 rpm
/>
