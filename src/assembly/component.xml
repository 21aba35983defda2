<?xml version="1.0" encoding="UTF-8"?>
<!-- What both archives hold. -->
<component xmlns="http://maven.apache.org/ASSEMBLY-COMPONENT/2.2.0">
  <files>
    <file>
      <source>${project.build.directory}/pondplan.jar</source>
    </file>
    <file>
      <source>pondplan</source>
      <fileMode>0755</fileMode>
      <lineEnding>unix</lineEnding>
    </file>
    <file>
      <source>pondplan.cmd</source>
      <lineEnding>dos</lineEnding>
    </file>
    <file>
      <source>${project.build.directory}/THIRD-PARTY.txt</source>
      <outputDirectory>licences</outputDirectory>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>${project.basedir}</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>README.md</include>
        <include>docs/**</include>
        <!-- The manual links to the constants and the trials. -->
        <include>src/main/resources/org/pondplan/**/*.csv</include>
        <include>price-tables/**</include>
        <include>templates/**</include>
      </includes>
    </fileSet>
  </fileSets>
  <dependencySets>
    <dependencySet>
      <useProjectArtifact>false</useProjectArtifact>
      <outputDirectory>licences/${artifact.artifactId}</outputDirectory>
      <unpack>true</unpack>
      <unpackOptions>
        <includes>
          <include>%regex[(?i)(.*/)?[^/]*(licen[cs]e|notice)[^/.]*([.](txt|md))?]</include>
        </includes>
      </unpackOptions>
    </dependencySet>
  </dependencySets>
</component>
