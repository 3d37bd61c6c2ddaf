<component xmlns="http://maven.apache.org/ASSEMBLY-COMPONENT/2.2.0">
  <files>
    <file>
      <source>README.md</source>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>events</directory>
    </fileSet>
    <fileSet>
      <directory>docs</directory>
    </fileSet>
  </fileSets>
</component>
