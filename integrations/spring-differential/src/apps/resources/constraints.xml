<?xml version="1.0" encoding="UTF-8"?>
<constraint-mappings xmlns="https://jakarta.ee/xml/ns/validation/mapping" version="3.0">
  <bean class="apps.User" ignore-annotations="false">
    <field name="nickName">
      <constraint annotation="jakarta.validation.constraints.Pattern">
        <element name="regexp">(?!root).*</element>
      </constraint>
    </field>
  </bean>
</constraint-mappings>
