<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.devlog</groupId>
    <artifactId>devlog</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>author-cli</artifactId>
  <description>The author's commands, a client of the API.</description>

  <dependencies>
    <dependency>
      <groupId>org.devlog</groupId>
      <artifactId>api-model</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.devlog</groupId>
      <artifactId>site-import</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
  </dependencies>
</project>
