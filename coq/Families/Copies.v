(** Steps to the source compose. *)
From Fusecert Require Export Invariant.

Local Coercion Pos.to_nat : positive >-> nat.

(** The members from rank y to just past y + b are a copy, halved h times, of those from x to just past x + b.
    Here x and y are monomials. *)
Record copies (F : family) (y x : ordinal) (h : nat) (b : ordinal) : Prop := {
  copies_d : d F (y +o b) = (h + d F (x +o b))%nat;
  copies_fus : fus F (y +o b) - fus F y == (fus F (x +o b) - fus F x) * half h;
  copies_chi : is_limit b -> chi_after F y b = chi_after F x b;
}.

Lemma copies_refl F x b : copies F x x 0 b.
Proof. split; try easy. linear. Qed.

Lemma copies_trans {F z y x i j h b} : copies F z y i b -> copies F y x j b -> h = (i + j)%nat -> copies F z x h b.
Proof.
  intros [D1 F1 C1] [D2 F2 C2] ->. split; [lia | rewrite F1, F2, half_add; ring | intros L; now rewrite C1, C2].
Qed.

Lemma degree_less a b : degree b <o a -> b <o omega_to a.
Proof. destruct b; [easy | apply less_omega_to]. Qed.

Lemma degree_within a b : degree b <=o a -> b <o omega_to (successor a).
Proof. intros L. apply degree_less. pose proof (less_successor a). ord. Qed.

Lemma chi_after_plain F a k b : degree b <=o a -> chi_after F (Term a k Zero) b = chi F (Term a k Zero +o b).
Proof. intros L. now rewrite chi_after_unfold, no_hiccup by now apply degree_within. Qed.

Lemma copies_source F a k b : normal a -> normal b -> degree b <o a -> copies F (Term a k Zero) (source F a k) 1 b.
Proof.
  intros Na Nb L. pose proof (less_nonzero _ _ L) as A. pose proof (degree_less a b L) as Lb.
  split; rewrite ?chi_after_plain, sum_monomial by (easy || ord).
  - now apply d_term.
  - rewrite (fus_term F a k b) by easy. linear.
  - intros [B _]. now apply chi_term.
Qed.

(** * Tame copies above one gap *)

Lemma d_tame_monomial a k : normal a -> d Tame (Term a (k + 1) Zero) = S (d Tame (Term a k Zero)).
Proof.
  intros N. destruct (is_zero_spec a) as [->|A]; [|now rewrite d_monomial, source_tame].
  fold (finite k) (finite (k + 1)). rewrite !d_finite. lia.
Qed.

(** Fusing with one number maps each copy onto the next, so b may reach past the end of its own. *)
Lemma copies_previous a k b : normal a -> normal b -> degree b <=o a ->
  copies Tame (Term a (k + 1) Zero) (Term a k Zero) 1 b.
Proof.
  intros Na Nb [L|E]; [rewrite <- (source_tame a k); now apply copies_source|].
  destruct b as [|e n b]; [split; rewrite ?sum_zero_r; [now apply d_tame_monomial | linear | now intros []]|].
  cbn [degree] in E. subst e.
  assert (Starts : fus Tame (Term a (k + n + 1) Zero) - fus Tame (Term a (k + 1) Zero) ==
                   (fus Tame (Term a (k + n) Zero) - fus Tame (Term a k Zero)) * half 1).
  { rewrite !fus_monomial, (half_twice (d Tame a + k) (d Tame a + (k + 1)%positive)),
      (half_twice (d Tame a + (k + n)%positive) (d Tame a + (k + n + 1)%positive)) by (easy || lia). linear. }
  assert (Shift : Term a (k + 1) Zero +o Term a n b = Term a (k + n + 1) b) by (rewrite sum_level; f_equal; lia).
  destruct (is_zero_spec b) as [->|B].
  - split; rewrite ?chi_after_plain, Shift, sum_level by auto with ord; [now apply d_tame_monomial | easy|].
    intros [_ L]. assert (A : a <> Zero) by now intros ->. apply Pos2Z.inj. rewrite !chi_monomial by easy.
    unfold chi_table, rise. rewrite d_tame_monomial by easy.
    destruct (Pos.eqb_spec (k + n + 1) 1), (Pos.eqb_spec (k + n) 1), (is_successor a); lia.
  - assert (A : a <> Zero) by (intros ->; now apply finite_tail in Nb). assert (L : b <o omega_to a) by apply Nb.
    split; rewrite ?chi_after_plain, Shift, sum_level by auto with ord.
    + now rewrite d_term, source_tame, sum_monomial.
    + rewrite fus_term, source_tame, sum_monomial by easy. linear.
    + now rewrite chi_term, source_tame, chi_after_plain, sum_monomial by auto using degree_below.
Qed.

Lemma copies_first a k b : normal a -> normal b -> degree b <=o a -> copies Tame (Term a k Zero) (omega_to a) (k - 1) b.
Proof.
  intros Na Nb L. induction k as [|k IH] using Pos.peano_ind; [apply copies_refl|]. rewrite <- Pos.add_1_r.
  apply (copies_trans (copies_previous a k b Na Nb L) IH). lia.
Qed.

(** * The last term stays *)

Lemma multiple_suffix e a b : b <> Zero -> multiple e (a +o b) <-> multiple e b.
Proof.
  destruct b as [|f n b]; [easy|]. intros _. induction a as [|g _ k a IH]; [easy|]. cbn [sum].
  destruct (order_spec g f) as [->| |]; try easy. cbn [multiple] in *. intuition ord.
Qed.

(** While p has two exponents or more, a step to the source keeps the last term of p + w^e, and meets no hiccup. *)
Lemma chi_before_last F a k p e : normal (Term a k p) -> normal e -> p <> Zero -> multiple e p ->
  chi F (Term a k p +o omega_to e) = chi F (source F a k +o p +o omega_to e).
Proof.
  intros N Ne P Multiple. assert (L : omega_to e <o omega_to a).
  { destruct p as [|f n p]; [easy|]. destruct N as (_ & _ & L), Multiple. rewrite less_omega_to in L.
    rewrite omega_to_less. ord. }
  assert (Ns : normal (Term a k p +o omega_to e)) by auto with ord. rewrite sum_higher in * by easy.
  rewrite chi_term, chi_after_unfold, sum_assoc by now try apply sum_nonzero. unfold is_hiccup.
  generalize (successor (degree (source F a k))). intros t.
  destruct (equalb_spec (p +o omega_to e) (omega_to t)) as [E|]; [|easy].
  pose proof (less_sum_l p (omega_to e) ltac:(easy)) as Lp. rewrite E in Lp.
  assert (Le : omega_to e <o omega_to t).
  { destruct p as [|f n p]; [easy|]. destruct Multiple. rewrite less_omega_to in Lp. rewrite omega_to_less. ord. }
  pose proof (sum_below_power _ _ _ Lp Le). ord.
Qed.
