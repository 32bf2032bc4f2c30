package io.github.opa4j.examples.terminologies;

import org.junit.platform.suite.api.ConfigurationParameter;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

@Suite
@SelectPackages("io.github.opa4j.examples.terminologies")
@ConfigurationParameter(key = "cucumber.glue", value = "io.github.opa4j.examples.terminologies")
class JourneysIT {}
