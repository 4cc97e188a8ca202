(** The checker with all its rules, and the theorem that what it accepts is true. *)
From Fusecert Require BlockRules ComparisonRules DefinitionRules GridRules HeightRules HierarchyRules HoleRules
  LongestRules MemberRules MoveRules OrdinalRules RankRules RunRules SpineRules UnfoldingRules.
From Fusecert Require Export Check.

Definition all_rules : list rule := concat [
  BlockRules.block_rules;
  ComparisonRules.comparison_rules;
  DefinitionRules.definition_rules;
  GridRules.grid_rules;
  HeightRules.height_rules;
  HierarchyRules.hierarchy_rules;
  HoleRules.hole_rules;
  LongestRules.longest_rules;
  MemberRules.member_rules;
  MoveRules.move_rules;
  OrdinalRules.ordinal_rules;
  RankRules.rank_rules;
  RunRules.run_rules;
  SpineRules.spine_rules;
  UnfoldingRules.unfolding_rules
].

Definition check : list line -> list claim -> verdict := check_with all_rules.

Theorem accepted_claims_hold lines claims : check lines claims = Accepted -> forall c, In c claims -> holds (claim_fact c).
Proof. apply check_with_sound. Qed.
