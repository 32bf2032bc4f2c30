package io.github.opa4j.examples.testng;

import io.cucumber.testng.AbstractTestNGCucumberTests;
import io.cucumber.testng.CucumberOptions;

@SuppressWarnings("removal") // Cucumber 8 has deprecated its runner for TestNG.
@CucumberOptions(features = "classpath:features")
public class FeaturesIT extends AbstractTestNGCucumberTests {}
