<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>narrowsieve</groupId>
    <artifactId>narrowsieve-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>narrowsieve-simd</artifactId>
  <name>narrowsieve SIMD</name>
  <description>Batched GF(2^b) arithmetic, determinants and Pfaffians</description>

  <properties>
    <generator.classes>${project.build.directory}/generator-classes</generator.classes>
    <scalar.kernels>${project.build.directory}/generated-sources/scalar</scalar.kernels>
    <vector.kernels>${project.build.directory}/generated-sources/vector</vector.kernels>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>compile-generator</id>
            <phase>generate-sources</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>${java.home}/bin/javac</executable>
              <commandlineArgs>-encoding UTF-8 -d "${generator.classes}" -sourcepath src/generator/java
                src/generator/java/narrowsieve/generator/KernelGenerator.java</commandlineArgs>
            </configuration>
          </execution>
          <execution>
            <id>generate-kernels</id>
            <phase>generate-sources</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <arguments>
                <argument>-cp</argument>
                <argument>${generator.classes}</argument>
                <argument>narrowsieve.generator.KernelGenerator</argument>
                <argument>${scalar.kernels}</argument>
                <argument>${vector.kernels}</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <compileSourceRoots>
                <root>${project.basedir}/src/main/java</root>
                <root>${scalar.kernels}</root>
              </compileSourceRoots>
            </configuration>
          </execution>
          <!-- Apart from the rest, because javac's warning about incubating modules cannot be turned off. -->
          <execution>
            <id>vector-kernels</id>
            <phase>compile</phase>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <compileSourceRoots>
                <root>${vector.kernels}</root>
              </compileSourceRoots>
              <compilerArgs combine.self="override">
                <arg>--add-modules=jdk.incubator.vector</arg>
                <arg>--add-reads=narrowsieve.simd=jdk.incubator.vector</arg>
              </compilerArgs>
              <showWarnings>false</showWarnings>
              <failOnWarning>false</failOnWarning>
            </configuration>
          </execution>
          <!-- The generator is compiled with the tests so that the linter sees it. -->
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <compileSourceRoots>
                <root>${project.basedir}/src/test/java</root>
                <root>${project.basedir}/src/generator/java</root>
              </compileSourceRoots>
              <useModulePath>false</useModulePath>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- A JVM for each class, so that the allocation test knows which widths the compiler has seen. -->
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <reuseForks>false</reuseForks>
          <argLine>--add-modules jdk.incubator.vector ${test.jvm.flags}</argLine>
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
