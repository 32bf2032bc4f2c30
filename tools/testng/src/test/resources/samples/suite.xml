<suite name="Samples" verbose="1">
  <test name="All">
    <classes>
      <class name="io.github.opa4j.testng.samples.Samples$Single"/>
      <class name="io.github.opa4j.testng.samples.Samples$Features"/>
      <class name="io.github.opa4j.testng.samples.Samples$Rows"/>
      <class name="io.github.opa4j.testng.samples.Samples$WithoutApp"/>
      <class name="io.github.opa4j.testng.samples.Samples$Early"/>
      <class name="io.github.opa4j.testng.samples.Samples$Together"/>
      <class name="io.github.opa4j.testng.samples.Samples$Unordered"/>
      <class name="io.github.opa4j.testng.samples.Samples$Other"/>
    </classes>
  </test>
</suite>
