<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.micronaut.platform</groupId>
    <artifactId>micronaut-parent</artifactId>
    <version>4.10.8</version>
    <relativePath/>
  </parent>

  <groupId>app.tiffin</groupId>
  <artifactId>tiffin-parent</artifactId>
  <version>1.0.0</version>
  <packaging>pom</packaging>

  <name>Tiffin</name>
  <description>Carries bank statements into Lunch Money.</description>

  <licenses>
    <license>
      <name>MIT</name>
    </license>
  </licenses>

  <modules>
    <module>extension</module>
    <module>backend</module>
  </modules>
</project>
