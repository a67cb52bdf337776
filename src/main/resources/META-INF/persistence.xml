<?xml version="1.0" encoding="UTF-8"?>
<persistence xmlns="https://jakarta.ee/xml/ns/persistence"
             xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
             xsi:schemaLocation="https://jakarta.ee/xml/ns/persistence https://jakarta.ee/xml/ns/persistence/persistence_3_0.xsd"
             version="3.0">
  <persistence-unit name="fermata" transaction-type="JTA">
    <jta-data-source>java:app/jdbc/fermata</jta-data-source>
    <exclude-unlisted-classes>false</exclude-unlisted-classes>
    <!-- Other nodes and native statements change the same rows. -->
    <shared-cache-mode>NONE</shared-cache-mode>
    <validation-mode>NONE</validation-mode>
    <properties>
      <property name="eclipselink.target-database" value="PostgreSQL"/>
      <property name="eclipselink.jdbc.batch-writing" value="JDBC"/>
      <property name="eclipselink.jdbc.batch-writing.size" value="500"/>
      <!-- Weaving misses any entity class that is loaded early, so behaviour would depend on load order. -->
      <property name="eclipselink.weaving" value="false"/>
      <!-- Bind values are users' data. -->
      <property name="eclipselink.logging.parameters" value="false"/>
      <!-- Whoever catches an exception decides whether it is worth a log entry. -->
      <property name="eclipselink.logging.exceptions" value="false"/>
      <property name="eclipselink.logging.level" value="SEVERE"/>
    </properties>
  </persistence-unit>
</persistence>
