package io.github.opa4j.features;

import org.junit.platform.suite.api.ConfigurationParameter;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

/** With opa.properties, this is all the set-up that features need. */
@Suite
@SelectPackages("walkthrough")
@ConfigurationParameter(key = "cucumber.glue", value = "walkthrough")
class WalkthroughIT {}
