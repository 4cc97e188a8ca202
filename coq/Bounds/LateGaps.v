(** No gap of the fusible numbers from n on is longer than a family's gap at n. Theorem 1.2 of the paper follows. *)
From Fusecert Require Export MeekGrowth TameGrowth Ranks HardyClaims.
Local Coercion Pos.to_nat : positive >-> nat.

Lemma fus_tower F n : fus F (tau n) == inject_Z (Z.of_nat n).
Proof.
  induction n as [|n IH]; [now rewrite (fus_finite F 1)|]. cbn [tau].
  rewrite fus_power, IH, Nat2Z.inj_succ by apply normal_tau. unfold Z.succ. now rewrite inject_Z_plus.
Qed.

Lemma late_member_near F n r : inject_Z (Z.of_nat n) <= r -> exists z, member F z /\ r < z <= r + half (d F (tau n)).
Proof.
  intros R. assert (0 <= inject_Z (Z.of_nat n)) by (change 0 with (inject_Z 0); rewrite <- Zle_Qle; lia).
  destruct (rank_exists F r) as (g & N & Low & High); [lra|]. rewrite <- (fus_tower F) in R.
  assert (Late : tau n <=o g) by (apply below_successor, (fus_less_inv F); auto with ord; lra).
  apply (d_tower_least F), half_antitone in Late; [|easy]. pose proof (fus_successor F g N).
  exists (fus F (successor g)). split; [|lra]. apply (rank_is_fus F); auto using successor_nonzero with ord.
Qed.

(** A is the family itself, or the fusible numbers. *)
Theorem late_gap F (A : Q -> Prop) n r g : (forall z, member F z -> A z) -> inject_Z (Z.of_nat n) <= r ->
  gap_is A r g ->
  g <= half (d F (tau n)).
Proof.
  intros Within (z & Z%Within & Above & Near)%(late_member_near F) (_ & _ & Least). specialize (Least z Z Above). lra.
Qed.

Theorem late_maxgap F n r : inject_Z (Z.of_nat n) <= r -> maxgap_at_most r (half (d F (tau n))).
Proof. intros R g (x & X & _ & G). apply (late_gap F fusible n x); [apply member_fusible | lra | exact G]. Qed.

(** From n + 3 on, no gap is longer than 2^-F_eps0(n). *)
Theorem gaps_shrink_fast (n : positive) : maxgap_at_most (inject_Z (Z.pos n + 3)) (half (Fgh (tau n) n)).
Proof.
  intros g G.
  apply Qle_trans with (half (d Meek (tau (3 + n)))); [|apply half_antitone, Nat.lt_le_incl, meek_tower_outgrows].
  apply (late_maxgap _ _ _) with (2 := G). rewrite <- Zle_Qle. lia.
Qed.

Lemma fgh_eps0_value n v : fgh_eps0_is n v -> exists p, counts n p /\ counts v (Fgh (tau p) p).
Proof.
  intros (p & P & H%fgh_is_hardy_is); [|apply normal_tau]. exists p. split; [easy|].
  now apply (hardy_is_iff _ n) with (3 := H); [apply normal_omega_to, normal_tau|].
Qed.

(** The same, in the words of Statement.v. *)
Corollary theorem_1_2_strengthened n v m : fgh_eps0_is (n - 3) v -> power_of_half v m -> maxgap_at_most n m.
Proof.
  intros (p & P & V)%fgh_eps0_value Power g (x & X & G). unfold counts in *. rewrite <- positive_nat_Z in V.
  rewrite (power_of_half_unique _ _ _ _ V Power (power_of_half_nat _)). apply gaps_shrink_fast.
  exists x. split; [|easy]. rewrite inject_Z_plus. change (inject_Z 3) with 3. lra.
Qed.

Lemma half_below_reciprocal (k : positive) : half k <= 1 # k.
Proof.
  induction k as [|k IH] using Pos.peano_ind; [easy|]. rewrite Pos2Nat.inj_succ.
  enough ((1 # k) * (1 # 2) <= 1 # Pos.succ k) by (cbn [half]; lra). unfold Qle. cbn [Qmult Qnum Qden]. lia.
Qed.

(** Theorem 1.2: for n >= 8, no gap from n on is longer than 1/F_eps0(n - 7). *)
Theorem theorem_1_2 n v : fgh_eps0_is (n - 7) v -> maxgap_at_most n (/ v).
Proof.
  intros (p & P & V)%fgh_eps0_value g (x & X & G). unfold counts in *. rewrite V.
  apply Qle_trans with (2 := half_below_reciprocal _), gaps_shrink_fast. exists x. split; [|easy].
  rewrite inject_Z_plus. change (inject_Z 3) with 3. lra.
Qed.

(** The paper proves Theorem 1.2 by d(tau_(n+7)) >= F_eps0(n) for the tame d. That holds with 5 for 7. *)
Corollary tame_d_outgrows_eps0 n v depth :
  fgh_eps0_is (inject_Z (Z.of_nat n)) v -> d_is tame (tau (n + 5)) depth -> v <= depth.
Proof.
  intros (p & P & V)%fgh_eps0_value (_ & _ & ->)%d_is_iff. unfold counts in *. rewrite inject_Z_injective in P.
  replace (n + 5)%nat with (5 + p)%nat by lia. rewrite V, <- Zle_Qle. pose proof (tame_tower_outgrows p). lia.
Qed.
