(** Tame steps to the source follow the spine of the exponent.
    What a term of the exponent costs depends on little else. *)
From Fusecert Require Export Copies Spine.

Local Coercion Pos.to_nat : positive >-> nat.

(** * The spine *)

Lemma top_normal a b s : top_is a b s -> normal a -> normal s.
Proof. induction 1; auto with ord. Qed.

Lemma top_of_top a e f s s' : f <=o e -> top_is a e s -> top_is s f s' -> top_is a f s'.
Proof. intros L Top. induction Top; intros Lower; [easy|]. apply top_lower; [ord | auto]. Qed.

(** A descent changes only the last term, so it passes through each prefix. *)
Lemma top_of_prefix q t b s : normal q -> normal t -> fits q t -> b <o q -> top_is q b s -> top_is (q +o t) b s.
Proof.
  intros Nq Nt Fits L Top. induction Nt as [t Nt IH] using ordinal_induction.
  destruct (is_zero_spec t) as [->|T]; [now rewrite sum_zero_r|]. pose proof (at_most_sum_l q t).
  apply top_lower; [ord|]. rewrite canonical_sum by easy.
  apply IH; [auto with ord | now apply canonical_less | apply (fits_at_most _ _ _ Fits), canonical_at_most].
Qed.

Theorem top_by_prefix a b common e s : normal a -> normal b -> b <o a -> prefix_above a b = (common, e) ->
  let q := common +o omega_to e in top_is (canonical q (chi Tame q)) b s -> top_is a b s.
Proof.
  intros Na Nb L Prefix q Top.
  destruct (prefix_above_spec a b common e Na Nb L Prefix) as (Nc & Ne & Multiple & (r & _ & -> & Lr) & (t & Nt & -> & Lt)).
  apply (sum_less_r common) in Lr. apply top_of_prefix; auto using top_lower with ord.
  apply (multiple_weaken _ _ _ Lt), multiple_sum; [easy | split; [ord | easy]].
Qed.

Lemma tame_looks_back : looks_back Tame 1.
Proof. now right. Qed.

(** A limit step of the spine is one step to the source. A successor step is two, through w^a * 2. *)
Lemma spine_step a b : normal a -> normal b -> degree b <o a ->
  copies Tame (omega_to a) (omega_to (canonical a (chi Tame a))) (if is_successor a then 2 else 1) b.
Proof.
  intros Na Nb L. pose proof (copies_source Tame a 1 b Na Nb L) as Step.
  destruct (ordinal_cases a Na) as [->|[(e & Ne & ->)|Limit]]; [now apply not_less_zero in L| |].
  - rewrite source_successor in Step by auto using tame_looks_back.
    rewrite canonical_successor, is_successor_successor by easy.
    apply below_successor in L; [|auto with ord]. now apply (copies_trans Step (copies_previous e 1 b Ne Nb L)).
  - rewrite source_limit, Pos.add_sub in Step by auto using tame_looks_back. now rewrite (proj2 Limit).
Qed.

(** The number of halvings does not depend on b, so it can be read off at b = 0. *)
Theorem spine_copies a b s : normal a -> normal b -> top_is a (degree b) s ->
  exists h, copies Tame (omega_to a) (omega_to s) h b /\ d Tame (omega_to a) = (h + d Tame (omega_to s))%nat.
Proof.
  intros Na Nb Top. remember (degree b) as f eqn:E. induction Top as [|a f s L _ IH]; [eauto using copies_refl|]. subst f.
  destruct IH as (h & Rest & Depth); auto with ord. eexists.
  split; [exact (copies_trans (spine_step a b Na Nb L) Rest eq_refl)|].
  pose proof (copies_d _ _ _ _ _ (spine_step a Zero Na I (zero_less a (less_nonzero _ _ L)))) as Step.
  rewrite !sum_zero_r in Step. lia.
Qed.

(** * Costs *)

Lemma last_exponent_of_sum a b : b <> Zero -> last_exponent (a +o b) = last_exponent b.
Proof.
  intros B. induction a as [|e _ k a IH]; [easy|]. destruct b as [|f n b]; [easy|].
  destruct (less_total e f) as [L|[<-|L]]; add_terms; try easy.
  rewrite <- IH. pose proof (sum_nonzero a _ B). now destruct (a +o Term f n b).
Qed.

(** The chi of p + w^e depends on p only through the top below e of its last exponent. *)
Theorem chi_by_class p e s : normal p -> normal e -> p <> Zero -> e <> Zero -> multiple e p ->
  top_is (last_exponent p) e s -> chi Tame (p +o omega_to e) = chi_after Tame (omega_to s) (omega_to e).
Proof.
  intros N Ne P E. revert P. induction N as [[|a k p] N IH] using ordinal_induction; [easy|]. intros _ [Above Multiple] Top.
  assert (Na : normal a) by apply N. destruct (is_zero_spec p) as [->|P].
  - destruct (spine_copies a (omega_to e) s) as (h & Spine & _); try easy.
    pose proof (copies_trans (copies_first a k (omega_to e) Na ltac:(easy) Above) Spine eq_refl) as Both.
    rewrite <- chi_after_plain by easy. now apply Both, is_limit_monomial.
  - assert (A : a <> Zero) by (intros ->; now apply finite_tail in N). rewrite chi_before_last by easy.
    apply IH; try (now apply source_precedes); [now apply sum_nonzero | now apply multiple_suffix|].
    rewrite last_exponent_of_sum by easy. now destruct p.
Qed.

(** d(w^a) for the tame numbers, as a rational. *)
Definition power_depth (a : ordinal) : Q := inject_Z (Z.of_nat (d Tame (omega_to a))).

Lemma power_depth_step a : normal a -> a <> Zero ->
  power_depth a == (if is_successor a then 2 else 1) + power_depth (canonical a (chi Tame a)).
Proof.
  intros N A. pose proof (copies_d _ _ _ _ _ (spine_step a Zero N I (zero_less a A))) as Step. rewrite !sum_zero_r in Step.
  unfold power_depth. rewrite Step, Nat2Z.inj_add, inject_Z_plus. now destruct (is_successor a).
Qed.

Lemma cost_of_one s : cost_is s Zero 2.
Proof.
  intros p N _ _ _. change (power_depth (successor p) == power_depth p + 2).
  rewrite power_depth_step, is_successor_successor, canonical_successor by auto using successor_nonzero with ord. lra.
Qed.

(** All but the first of n equal terms w^e cost r together. *)
Definition repeats_cost (e : ordinal) (n : positive) (r : Q) : Prop :=
  forall p, normal p -> multiple e p -> power_depth (p +o Term e n Zero) == power_depth (p +o omega_to e) + r.

Lemma no_repeats e : repeats_cost e 1 0.
Proof. intros p _ _. unfold omega_to. lra. Qed.

Lemma repeats_by_cost e n c r : normal e -> cost_is e e c -> r == (inject_Z (Z.pos n) - 1) * c -> repeats_cost e n r.
Proof.
  intros Ne Cost E p N Multiple. rewrite E. clear E. induction n as [|n IH] using Pos.peano_ind; [unfold omega_to; ring|].
  rewrite <- Pos.add_1_r, Pos2Z.inj_add, inject_Z_plus, <- (sum_level e n Zero), sum_assoc.
  rewrite (Cost (p +o Term e n Zero) : _ -> _ -> _ -> _ -> power_depth (_ +o Term e 1 Zero) == power_depth _ + c), IH.
  - ring.
  - auto with ord.
  - now apply sum_nonzero.
  - apply multiple_sum; [easy | split; [ord | easy]].
  - rewrite last_exponent_of_sum by easy. apply top_reached, at_most_refl.
Qed.

(** One step of the spine turns the last term w^e into w^f * n. *)
Theorem cost_step s e f n s' c r : normal e -> e <> Zero ->
  canonical (omega_to e) (chi_after Tame (omega_to s) (omega_to e)) = Term f n Zero ->
  top_is s f s' -> cost_is s' f c -> repeats_cost f n r -> cost_is s e (1 + c + r).
Proof.
  intros Ne E Next Lower Cost Repeats p N P Multiple Top.
  change (power_depth (p +o omega_to e) == power_depth p + (1 + c + r)).
  assert (L : f <=o e) by (apply (degree_below (Term f n Zero)); rewrite <- Next; now apply canonical_less).
  rewrite power_depth_step, (chi_by_class p e s), canonical_prefix, Next by (easy || now apply sum_nonzero || auto with ord).
  rewrite (proj2 (is_limit_sum p _ (is_limit_monomial e 1 E)) : is_successor (p +o omega_to e) = false).
  apply (multiple_weaken f) in Multiple; [|easy]. rewrite (Repeats p N Multiple).
  specialize (Cost p N P Multiple (top_of_top _ _ _ _ _ L Top Lower)). unfold power_depth. lra.
Qed.
