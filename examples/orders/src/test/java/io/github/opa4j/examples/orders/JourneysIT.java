package io.github.opa4j.examples.orders;

import org.junit.platform.suite.api.ConfigurationParameter;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

@Suite
@SelectPackages("io.github.opa4j.examples.orders")
@ConfigurationParameter(key = "cucumber.glue", value = "io.github.opa4j.examples.orders")
class JourneysIT {}
