(** A walk leaves a whole B_1 at once, as the rule meek.run does. *)
From Fusecert Require Export Walk.

Lemma exits_from_inside f j t h l : exits f j t h l -> 0 <= t < 1.
Proof. induction 1 as [t p ? ? Power%pow2_pos|t p ? ? Power%pow2_pos| |]; linear. Qed.

Lemma meek_exit_unique j t h l : exits Meek j t h l -> forall t' h' l', exits Meek j t' h' l' -> t == t' -> l == l'.
Proof.
  remember Meek as f eqn:Family.
  induction 1 as [|t p h l Power ? ? ? ?|f j t h l t0 h0 l0 Lower IH|f j t h l t1 h1 l1 t0 h0 l0 Upper IH1 _ IH0];
    [easy|..]; intros t' h' l' Other Same; inversion Other; subst.
  - match goal with Next : pow2 ?q, _ : l' == ?q - _ |- _ => pose proof (pow2_lt p q Power Next);
      pose proof (pow2_lt q p Next Power);
      destruct (Qlt_le_dec p q), (Qlt_le_dec q p) end; linear.
  - match goal with Next : exits _ j _ _ _ |- _ => pose proof (IH eq_refl _ _ _ Next) end. linear.
  - apply exits_from_inside in Lower.
    match goal with Next : exits _ (S j) ?u _ _, _ : ?u == _ |- _ => apply exits_from_inside in Next end. linear.
  - apply exits_from_inside in Upper.
    match goal with Next : exits _ j _ _ _ |- _ => apply exits_from_inside in Next end. linear.
  - match goal with First : exits _ (S j) ?u _ _, _ : ?u == _, Next : exits _ j _ _ _ |- _ =>
      pose proof (IH1 eq_refl _ _ _ First); pose proof (IH0 eq_refl _ _ _ Next) end. linear.
Qed.

Lemma exit_is_leave_block j s t h l : in_unit (rest s) -> exits Meek j t h l -> t == 1 - distance s ->
  - l == distance (leave_block j s).
Proof.
  intros (h' & _ & Known)%(leave_block_exits j) Exit T. pose proof (meek_exit_unique _ _ _ _ Exit _ _ _ Known T). lra.
Qed.

Lemma moves_through_first_level s : moves (leave_block 1 s) = (moves s + S (ones s))%nat.
Proof.
  rewrite leave_block_step. induction (S (ones s)) as [|n IH]; [cbn; lia|]. rewrite passes_step.
  cbn [pass more leave_block moves]. lia.
Qed.

Lemma runs_of_distance s : in_unit (rest s) ->
  in_unit (distance s) /\ run_of (distance s) = ones s /\ after_run (distance s) == rest s.
Proof.
  intros Bracket%distance_bracket. pose proof (half_pos (S (ones s))). pose proof (half_le_1 (ones s)).
  assert (Unit : in_unit (distance s)) by (unfold in_unit; lra).
  assert (Run : run_of (distance s) = ones s) by (apply (half_bracket_unique (distance s)); [now apply run_of_spec | easy]).
  do 2 (split; [easy|]). pose proof (after_run_spec (distance s)) as After. rewrite Run in After.
  unfold distance at 1 in After.
  apply Qmult_inj_l in After; lra.
Qed.
