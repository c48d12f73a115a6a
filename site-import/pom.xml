<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.devlog</groupId>
    <artifactId>devlog</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>site-import</artifactId>
  <description>Reads other generators' folders, and WordPress and Ghost exports.</description>

  <dependencies>
    <dependency>
      <groupId>org.devlog</groupId>
      <artifactId>post-format</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>nl.big-o</groupId>
      <artifactId>liqp</artifactId>
      <version>0.9.2.3</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
  </dependencies>

  <build>
    <testResources>
      <!-- The tests read the sample sites in place, so Maven need not copy them. -->
      <testResource>
        <directory>src/test/resources</directory>
        <excludes>
          <exclude>sites/**</exclude>
        </excludes>
      </testResource>
    </testResources>
  </build>

  <profiles>
    <!-- Apart, so that the launcher's build does not fetch them. -->
    <profile>
      <id>tests</id>
      <activation>
        <property>
          <name>!maven.test.skip</name>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>org.devlog</groupId>
          <artifactId>post-format</artifactId>
          <version>${project.version}</version>
          <type>test-jar</type>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
