{{- if .x }}
name: SR10
speed: {{ .y }}
