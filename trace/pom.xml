<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.elapse</groupId>
    <artifactId>elapse-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>elapse-trace</artifactId>
  <description>Writes traces and recordings of a run, and replays recordings and task graphs</description>

  <dependencies>
    <dependency>
      <groupId>dev.elapse</groupId>
      <artifactId>elapse-whoa</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
      <version>2.23.0</version>
    </dependency>
    <dependency>
      <groupId>dev.elapse</groupId>
      <artifactId>elapse-api</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.elapse</groupId>
      <artifactId>elapse-mpj</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.elapse</groupId>
      <artifactId>elapse-nx</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.elapse</groupId>
      <artifactId>elapse-pvm</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.elapse</groupId>
      <artifactId>elapse-workloads</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <!-- Last, so that the tests are compiled against the other package named mpi. -->
    <dependency>
      <groupId>dev.elapse</groupId>
      <artifactId>elapse-ompi</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
