<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>native</id>
  <formats>
    <format>tar.gz</format>
  </formats>
  <componentDescriptors>
    <componentDescriptor>common.xml</componentDescriptor>
  </componentDescriptors>
  <files>
    <file>
      <source>${project.build.directory}/firerisk-runner</source>
      <outputDirectory>bin</outputDirectory>
      <destName>firerisk</destName>
      <fileMode>0755</fileMode>
    </file>
  </files>
  <!-- Any libraries that this GraalVM leaves beside the program. -->
  <fileSets>
    <fileSet>
      <directory>${project.build.directory}</directory>
      <outputDirectory>bin</outputDirectory>
      <includes>
        <include>lib*.so</include>
      </includes>
    </fileSet>
  </fileSets>
</assembly>
