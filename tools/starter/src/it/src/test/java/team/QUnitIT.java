package team;

import io.github.opa4j.features.qunit.QUnitTests;

@QUnitTests
class QUnitIT {}
