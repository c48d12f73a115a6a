<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.devlog</groupId>
    <artifactId>devlog</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>api-model</artifactId>
  <description>The API's JSON as records, and failures as problems, for both listeners and the commands.</description>

  <dependencies>
    <dependency>
      <groupId>org.devlog</groupId>
      <artifactId>post-format</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
  </dependencies>
</project>
