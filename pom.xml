<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.micronaut.platform</groupId>
    <artifactId>micronaut-parent</artifactId>
    <version>4.10.11</version>
    <relativePath/>
  </parent>

  <groupId>app.tiffin</groupId>
  <artifactId>tiffin-parent</artifactId>
  <version>1.2.0</version>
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

  <properties>
    <exec-maven-plugin.version>3.6.4</exec-maven-plugin.version>
    <maven-compiler-plugin.version>3.16.0</maven-compiler-plugin.version>
    <maven-jar-plugin.version>3.5.1</maven-jar-plugin.version>
    <maven-shade-plugin.version>3.6.2</maven-shade-plugin.version>
    <maven-surefire-plugin.version>3.6.1</maven-surefire-plugin.version>
  </properties>
</project>
