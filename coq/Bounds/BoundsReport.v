(** Prints the theorems on how fast the gaps shrink, with their assumptions. Nothing imports this. *)
From Fusecert Require Import LateGaps GapAtThree.

Check theorem_1_2.
Print Assumptions theorem_1_2.
Check theorem_1_2_strengthened.
Print Assumptions theorem_1_2_strengthened.
Check tame_d_outgrows_eps0.
Print Assumptions tame_d_outgrows_eps0.
Check gap_at_three.
Print Assumptions gap_at_three.
