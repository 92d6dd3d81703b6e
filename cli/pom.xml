<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>narrowsieve</groupId>
    <artifactId>narrowsieve-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>narrowsieve-cli</artifactId>
  <description>The command line: commands, readers and output</description>

  <dependencies>
    <dependency>
      <groupId>narrowsieve</groupId>
      <artifactId>narrowsieve-engine</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>${picocli.version}</version>
    </dependency>
  </dependencies>
</project>
