<?xml version="1.0" encoding="UTF-8"?>
<!-- What the archive and the npm package both hold. -->
<component xmlns="http://maven.apache.org/ASSEMBLY-COMPONENT/2.2.0">
  <files>
    <file>
      <source>src/dist/elm-fix</source>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>src/dist/elm-fix.cmd</source>
      <outputDirectory>bin</outputDirectory>
      <lineEnding>crlf</lineEnding>
    </file>
    <file>
      <source>src/dist/launch.sh</source>
      <outputDirectory>lib</outputDirectory>
    </file>
    <file>
      <source>target/elm-fix.jar</source>
      <outputDirectory>lib</outputDirectory>
    </file>
    <file>
      <source>README.md</source>
    </file>
    <file>
      <source>LICENSE</source>
    </file>
  </files>
</component>
