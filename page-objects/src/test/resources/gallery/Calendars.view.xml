<mvc:View xmlns="sap.m" xmlns:u="sap.ui.unified" xmlns:mvc="sap.ui.core.mvc" controllerName="gallery.Calendars">
  <HBox>
    <u:Calendar id="days" maxDate="{/last}">
      <u:disabledDates><u:DateRange startDate="{/closed}"/></u:disabledDates>
    </u:Calendar>
    <VBox>
      <Label text="Delivery" labelFor="delivery"/><DatePicker id="delivery" value="2026-03-10" valueFormat="yyyy-MM-dd"/>
      <Label text="Stay" labelFor="stay"/><DateRangeSelection id="stay" dateValue="{/monday}" secondDateValue="{/closed}"/>
      <Label text="Call" labelFor="call"/><DateTimePicker id="call" value="2026-03-10T09:30" valueFormat="yyyy-MM-dd'T'HH:mm"/>
    </VBox>
  </HBox>
  <PlanningCalendar id="team" startDate="{/monday}" builtInViews="Hour,Day,Month">
    <toolbarContent><Title text="Team"/></toolbarContent>
    <rows>
      <PlanningCalendarRow title="Ada">
        <appointments>
          <u:CalendarAppointment title="Fair" startDate="{/monday}" endDate="{/friday}"/>
          <u:CalendarAppointment title="Holiday" startDate="{/july}" endDate="{/august}"/>
        </appointments>
      </PlanningCalendarRow>
    </rows>
  </PlanningCalendar>
  <SinglePlanningCalendar id="mine" title="Mine" startDate="{/monday}">
    <views>
      <SinglePlanningCalendarDayView key="day" title="Day"/>
      <SinglePlanningCalendarWeekView key="week" title="Week"/>
    </views>
    <appointments><u:CalendarAppointment title="Dentist" startDate="{/friday}" endDate="{/noon}"/></appointments>
  </SinglePlanningCalendar>
</mvc:View>
