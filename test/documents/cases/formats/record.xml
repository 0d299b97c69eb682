<item>
  <rpm>400</rpm>
       ^^^ unread
  <part>SRE20</part>
</item>
