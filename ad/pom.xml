<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.scomber</groupId>
    <artifactId>scomber</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>ad</artifactId>
  <description>Automatic differentiation, the sparse Laplace approximation and SIMD kernels</description>

  <dependencies>
    <dependency>
      <groupId>org.agrona</groupId>
      <artifactId>agrona</artifactId>
      <version>1.23.1</version>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-ddense</artifactId>
      <version>0.46.1</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <!-- "release" hides the classes that the incubating Vector API extends, so .ci/run checks this module with jdeps. -->
          <release combine.self="override"/>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
