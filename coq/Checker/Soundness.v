(** The checker with all its rules, and the theorem that what it accepts is true. *)
From Fusecert Require ArrowRules BlockRules ComparisonRules DefinitionRules DepthRules GridRules HardyDescentRules
  HeightRules HierarchyRules HoleRules LongestRules MemberRules MoveRules OrdinalRules RankRules RunRules SmallGapRules
  SpineRules UnfoldingRules WalkRules.
From Fusecert Require Export Check.

Definition all_rules : list rule := concat [
  ArrowRules.arrow_rules;
  BlockRules.block_rules;
  ComparisonRules.comparison_rules;
  DefinitionRules.definition_rules;
  DepthRules.depth_rules;
  GridRules.grid_rules;
  HardyDescentRules.hardy_descent_rules;
  HeightRules.height_rules;
  HierarchyRules.hierarchy_rules;
  HoleRules.hole_rules;
  LongestRules.longest_rules;
  MemberRules.member_rules;
  MoveRules.move_rules;
  OrdinalRules.ordinal_rules;
  RankRules.rank_rules;
  RunRules.run_rules;
  SmallGapRules.small_gap_rules;
  SpineRules.spine_rules;
  UnfoldingRules.unfolding_rules;
  WalkRules.walk_rules
].

Definition check : list line -> list claim -> verdict := check_with all_rules.

Theorem accepted_claims_hold lines claims : check lines claims = Accepted -> forall c, In c claims -> holds (claim_fact c).
Proof. apply check_with_sound. Qed.
