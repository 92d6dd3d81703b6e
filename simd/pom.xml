<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>narrowsieve</groupId>
    <artifactId>narrowsieve-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>narrowsieve-simd</artifactId>
  <description>Batched GF(2^b) arithmetic, determinants and Pfaffians</description>

</project>
