<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>npm</id>
  <formats>
    <format>tgz</format>
  </formats>
  <baseDirectory>package</baseDirectory>
  <componentDescriptors>
    <componentDescriptor>src/dist/files.xml</componentDescriptor>
  </componentDescriptors>
  <files>
    <file>
      <source>src/dist/npm/package.json</source>
      <filtered>true</filtered>
    </file>
    <file>
      <source>src/dist/npm/elm-fix.js</source>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>src/dist/npm/launch.js</source>
      <outputDirectory>lib</outputDirectory>
    </file>
  </files>
</assembly>
