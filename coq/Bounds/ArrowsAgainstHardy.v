(** k of Knuth's arrows grow like F_(k+1). From above, the base b costs a factor B with b <= 2^B. *)
From Fusecert Require Export Arrows HardyGrowth.
Local Open Scope positive_scope.
Local Coercion Pos.to_nat : positive >-> nat.

Local Notation F k := (Fgh (finite k)).
Local Notation F_omega := (Fgh (omega_to (finite 1))).

(** * From above *)

Lemma arrows_upper_scaled b B (k : positive) y x : b <= 2 ^ B -> B * y <= x -> B * arrows b k y <= F (k + 1) x.
Proof.
  intros Base. revert y x; induction k as [|k IH] using Pos.peano_ind; intros y x L.
  - apply Pos.le_trans with (2 := Fgh_monotone _ _ _ (normal_finite _) L). change (B * b ^ y <= F 2 (B * y)).
    rewrite Fgh_two. apply Pos.mul_le_mono; [nia|]. apply Pos2Z.pos_le_pos in Base.
    change (Z.pos (b ^ y) <= Z.pos (2 ^ (B * y)))%Z. rewrite !Pos2Z.inj_pow, Pos2Z.inj_mul, Z.pow_mul_r in * by lia.
    apply Z.pow_le_mono_l. lia.
  - rewrite Pos2Nat.inj_succ, Pos.add_succ_l, Fgh_finite_successor.
    apply Pos.le_trans with (Hardy (Term (finite (k + 1)) y Zero) x); [|apply Hardy_more_copies; (easy || nia)].
    rewrite Hardy_monomial by easy. apply (iter_related (fun u v => B * u <= v)); [exact IH | nia].
Qed.

Theorem arrows_upper b B (k : positive) y x : b <= 2 ^ B -> B * y <= x -> arrows b k y <= F (k + 1) x.
Proof. intros Base L. pose proof (arrows_upper_scaled b B k y x Base L). nia. Qed.

Theorem arrows_upper_strictly b B (k : positive) y x : b <= 2 ^ B -> B * y < x -> arrows b k y < F (k + 1) x.
Proof.
  intros Base L.
  apply Pos.le_lt_trans with (F (k + 1) (B * y)); [now apply (arrows_upper b B) | now apply Fgh_increasing].
Qed.

Theorem arrows_upper_diagonal b B (k : positive) y x : b <= 2 ^ B -> B * y <= x -> k < x -> arrows b k y <= F_omega x.
Proof.
  intros Base L K. rewrite Fgh_omega. apply (Pos.le_trans _ _ _ (arrows_upper b B k y x Base L)), Fgh_finite_monotone.
  lia.
Qed.

Theorem arrows_upper_diagonal_strictly b B (k : positive) y x : b <= 2 ^ B -> B * y < x -> k < x ->
  arrows b k y < F_omega x.
Proof.
  intros Base L K. rewrite Fgh_omega.
  apply (Pos.lt_le_trans _ _ _ (arrows_upper_strictly b B k y x Base L)), Fgh_finite_monotone. lia.
Qed.

Theorem arrows_upper_iterated b B (k : positive) c j x : b <= 2 ^ B -> 2 <= k -> B * arrows b k c <= x ->
  arrows b k (c + j) <= Hardy (Term (finite k) j Zero) x.
Proof.
  intros Base K L. destruct k as [|k _] using Pos.peano_ind; [easy|]. rewrite Pos2Nat.inj_succ in *.
  enough (B * arrows b (S k) (c + j) <= Hardy (Term (finite (Pos.succ k)) j Zero) x) by nia.
  rewrite arrows_add, Hardy_monomial, <- Pos.add_1_r by easy. apply (iter_related (fun u v => B * u <= v)); [|exact L].
  intros u v. now apply arrows_upper_scaled.
Qed.

(** * From below *)

Lemma arrows_lower_doubled b k x y : 2 <= b -> 2 * x <= y -> 2 * F (Pos.of_succ_nat k) x <= arrows b k y.
Proof.
  intros Base. revert x y; induction k as [|k IH]; intros x y L; cbn [Pos.of_succ_nat].
  - rewrite Fgh_one. now apply Pos.mul_le_mono.
  - apply Pos.le_trans with (arrows b (S k) (x + x)); [|apply arrows_monotone_last; lia].
    rewrite Fgh_finite_successor, Hardy_monomial, arrows_add by easy.
    apply (iter_related (fun u v => 2 * u <= v)); [exact IH | now apply arrows_double].
Qed.

Theorem arrows_lower b (k : positive) x y : 2 <= b -> 2 * x <= y -> F (k + 1) x < arrows b k y.
Proof.
  intros Base L. generalize (arrows_lower_doubled b k x y Base L). replace (Pos.of_succ_nat k) with (k + 1) by lia. lia.
Qed.

Theorem arrows_lower_diagonal b (k : positive) x y : 2 <= b -> x < k -> 3 <= y -> F_omega x < arrows b k y.
Proof.
  intros Base K Y. rewrite Fgh_omega. destruct (Pos2Nat.is_succ x) as [j J].
  pose proof (arrows_lower_doubled b j _ _ Base (arrows_outgrow_count b j Base)) as Lower.
  replace (Pos.of_succ_nat j) with x in Lower by lia. rewrite <- arrows_step in Lower. change (3 + 1) with 4 in Lower.
  pose proof (arrows_one_more b (S j) Base). enough (arrows b (S (S j)) 3 <= arrows b k y) by lia.
  apply arrows_monotone; lia.
Qed.

Theorem arrows_lower_iterated b (k : positive) c j x : 2 <= b -> 2 * x <= arrows b k c ->
  Hardy (Term (finite k) j Zero) x < arrows b k (c + j).
Proof.
  intros Base L. enough (2 * Hardy (Term (finite k) j Zero) x <= arrows b k (c + j)) by lia.
  destruct (Pos2Nat.is_succ k) as [i I]. rewrite I in *. replace k with (Pos.of_succ_nat i) by lia.
  rewrite arrows_add, Hardy_monomial by easy. apply (iter_related (fun u v => 2 * u <= v)); [|exact L].
  intros u v. now apply arrows_lower_doubled.
Qed.
