<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.elapse</groupId>
    <artifactId>elapse-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>elapse-cluster</artifactId>
  <description>Splits a run or a sweep over the processes of an MPI launcher</description>

  <properties>
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.elapse</groupId>
      <artifactId>elapse-whoa</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
