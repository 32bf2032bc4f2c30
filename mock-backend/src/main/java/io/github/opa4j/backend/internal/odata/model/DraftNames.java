package io.github.opa4j.backend.internal.odata.model;

/** The member names that SAP's draft protocol fixes. */
public final class DraftNames {
  public static final String IS_ACTIVE = "IsActiveEntity";
  public static final String HAS_ACTIVE = "HasActiveEntity";
  public static final String HAS_DRAFT = "HasDraftEntity";
  public static final String SIBLING = "SiblingEntity";
  public static final String ADMINISTRATIVE_DATA = "DraftAdministrativeData";

  private DraftNames() {}

  /** Whether a key of this name tells a draft from its active entity. */
  public static boolean isDraftKey(String name) {
    return name.equals(IS_ACTIVE) || name.endsWith("DraftUUID");
  }

  public static boolean isFlag(String name) {
    return name.equals(IS_ACTIVE) || name.equals(HAS_ACTIVE) || name.equals(HAS_DRAFT);
  }

  public static boolean isTechnical(Navigation navigation) {
    return navigation.name().equals(SIBLING) || navigation.name().equals(ADMINISTRATIVE_DATA);
  }
}
