<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.scomber</groupId>
    <artifactId>scomber</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>validation</artifactId>
  <description>Whole-model tests against other programs</description>

  <dependencies>
    <dependency>
      <groupId>org.scomber</groupId>
      <artifactId>ad</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.scomber</groupId>
      <artifactId>cli</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
