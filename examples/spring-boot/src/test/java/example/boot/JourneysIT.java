package example.boot;

import org.junit.platform.suite.api.ConfigurationParameter;
import org.junit.platform.suite.api.IncludeEngines;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

@Suite
@IncludeEngines("cucumber")
@SelectPackages("example.boot")
@ConfigurationParameter(key = "cucumber.glue", value = "example.boot")
class JourneysIT {}
