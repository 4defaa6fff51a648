package org.raincheck.eclipse.listen;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.RoomResult;
import org.raincheck.base.Numbers;
import org.raincheck.eclipse.command.OutputCommands;
import org.raincheck.eclipse.session.Session;
import org.raincheck.eclipse.widgets.Colours;
import org.raincheck.eclipse.widgets.Fonts;
import org.raincheck.eclipse.widgets.Icons;
import org.raincheck.eclipse.widgets.Messages;
import org.raincheck.hearing.Clip;
import org.raincheck.hearing.RainSounds;
import org.raincheck.hearing.WavFile;
import org.raincheck.text.Words;

/** One button for each state of a room's rain. Nothing plays before one is pressed, or after the dialog is closed. */
public final class ListenDialog extends Dialog {
    private static final int SAVE = IDialogConstants.CLIENT_ID;
    private static final int QUIETEST_DB = -36;
    private static final int START_DB = -12;

    /** This takes the highest peak to full scale. */
    private static final int LOUDEST_DB = 12;

    private static final int WIDTH_CHARACTERS = 72;

    private final RoomResult room;
    private final RainSounds sounds;
    private final Loop loop = new Loop();
    private final List<Button> buttons = new ArrayList<>();
    private Optional<Speaker> speaker = Optional.empty();

    private ListenDialog(RoomResult room, RainSounds sounds) {
        super(Messages.shell());
        this.room = room;
        this.sounds = sounds;
    }

    /** For a room that has a rain level. */
    public static void open(Assessment assessment, RoomResult room) {
        Session.get()
                .worker()
                .submit(
                        "Making the sound",
                        progress -> RainSounds.of(assessment, room),
                        sounds -> new ListenDialog(room, sounds).open(),
                        cause -> Messages.refuse("Cannot make the sound", cause));
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        String title = "The rain in " + room.room().identity().label();
        getShell().setText(title);
        getShell().addListener(SWT.Dispose, event -> stop());
        Composite area = (Composite) super.createDialogArea(parent);
        ((GridLayout) area.getLayout()).numColumns = 2;
        label(area, title, 2).setFont(Fonts.HEADING.get());
        label(area, RainSounds.CAUTION + " It starts quietly.", 2).setForeground(Colours.FAINT);
        for (Clip clip : sounds.clips()) {
            buttons.add(WidgetFactory.button(SWT.TOGGLE)
                    .text(clip.label())
                    .image(Icons.get("source"))
                    .layoutData(GridDataFactory.fillDefaults()
                            .align(SWT.FILL, SWT.CENTER)
                            .create())
                    .create(area));
            label(
                    area,
                    Numbers.fixed(clip.levelDbA(), 1) + " dB(A)"
                            + (clip.detail().isEmpty() ? "" : ": " + Words.lowered(clip.detail())),
                    1);
        }
        new Label(area, SWT.NONE).setText("&Volume:");
        Scale volume = new Scale(area, SWT.HORIZONTAL);
        volume.setMaximum(LOUDEST_DB - QUIETEST_DB);
        volume.setSelection(START_DB - QUIETEST_DB);
        volume.addListener(SWT.Selection, event -> loop.setVolume(volume.getSelection() + QUIETEST_DB));
        GridDataFactory.fillDefaults().applyTo(volume);
        loop.setVolume(START_DB);
        buttons.forEach(button -> button.addListener(SWT.Selection, event -> press(button)));
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, SAVE, "&Save as WAV…", false);
        createButton(parent, IDialogConstants.CANCEL_ID, "Close", true);
    }

    @Override
    protected void buttonPressed(int id) {
        if (id != SAVE) {
            super.buttonPressed(id);
            return;
        }
        OutputCommands.writeToFolder(
                "Sounds",
                sounds.clips().stream()
                        .collect(Collectors.toMap(
                                clip -> WavFile.name(room.room().identity().label(), clip),
                                clip -> WavFile.of(sounds, clip),
                                (first, second) -> first,
                                LinkedHashMap::new)));
    }

    /** A second press stops it. */
    private void press(Button pressed) {
        if (!pressed.getSelection()) {
            stop();
            return;
        }
        buttons.forEach(button -> button.setSelection(button.equals(pressed)));
        loop.play(sounds.samples(sounds.clips().get(buttons.indexOf(pressed))));
        if (speaker.isEmpty()) {
            Display display = pressed.getDisplay();
            speaker = Optional.of(new Speaker());
            speaker.get().start(loop, cause -> display.asyncExec(() -> fail(cause)));
        }
    }

    private void stop() {
        speaker.ifPresent(Speaker::stop);
        speaker = Optional.empty();
    }

    private void fail(String cause) {
        stop();
        if (!buttons.get(0).isDisposed()) {
            buttons.forEach(button -> button.setSelection(false));
            Messages.refuse(
                    "Cannot play the rain", cause + " You can save the sounds as WAV files, and play them elsewhere.");
        }
    }

    private Label label(Composite area, String text, int columns) {
        Label label = new Label(area, SWT.WRAP);
        label.setText(LegacyActionTools.escapeMnemonics(text));
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .span(columns, 1)
                .hint(convertWidthInCharsToPixels(WIDTH_CHARACTERS * (columns + 1) / 3), SWT.DEFAULT)
                .applyTo(label);
        return label;
    }
}
