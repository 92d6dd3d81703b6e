<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>narrowsieve</groupId>
    <artifactId>narrowsieve-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>narrowsieve-engine</artifactId>
  <name>narrowsieve engine</name>
  <description>The solvers, their public API and the subset driver</description>

  <dependencies>
    <dependency>
      <groupId>narrowsieve</groupId>
      <artifactId>narrowsieve-simd</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- Most of these tests keep one core busy. -->
          <forkCount>2</forkCount>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
