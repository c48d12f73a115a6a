<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.devlog</groupId>
    <artifactId>devlog</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>api-presenter</artifactId>
  <description>Builds the JSON answers that both listeners give, from the results of the use cases.</description>

  <dependencies>
    <dependency>
      <groupId>org.devlog</groupId>
      <artifactId>api-model</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.devlog</groupId>
      <artifactId>application</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
