(** The recursion [meek_gap] has at most one result. *)
From Fusecert Require Import Dyadic.

Lemma meek_gap_unique r g : meek_gap r g -> forall r' g', meek_gap r' g' -> r == r' -> g == g'.
Proof.
  induction 1 as [r g Hr Hg|r a m k g h Hr _ IHa Hm Hk _ IHh Hg];
    destruct 1 as [r' g' Hr' Hg'|r' a' m' k' g' h' Hr' Ha' Hm' Hk' Hh' Hg']; intros Hrr'; try lra.
  assert (a == a') by (apply (IHa _ _ Ha'); lra).
  assert (m == m') by (refine (is_unit_unique _ _ _ _ _ Hm Hm'); lra).
  assert (k = k') as <- by (apply (half_bracket_unique a); lra).
  assert (h == h') by (apply (IHh _ _ Hh'); lra).
  linear.
Qed.
