id: developer
name: Developer
role: Makes one change at a time, with its tests
external: true
files_dir: developer
